/** Internal: a sweep's rows, as they stream to a file, to JSON and into a report. */
@NullMarked
package org.thiele.output.sweep;

import org.jspecify.annotations.NullMarked;

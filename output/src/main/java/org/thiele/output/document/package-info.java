/** Internal: a result as tables and plots, and its rendering for a terminal or a browser. */
@NullMarked
package org.thiele.output.document;

import org.jspecify.annotations.NullMarked;

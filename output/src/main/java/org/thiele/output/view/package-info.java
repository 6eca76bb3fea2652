/** Internal: each command's result as JSON, as a document and as CSV files. */
@NullMarked
package org.thiele.output.view;

import org.jspecify.annotations.NullMarked;

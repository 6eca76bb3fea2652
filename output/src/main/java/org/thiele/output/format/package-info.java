/**
 * Internal: numbers, JSON, CSV and files. The output module serves the command line, and is not
 * API.
 */
@NullMarked
package org.thiele.output.format;

import org.jspecify.annotations.NullMarked;

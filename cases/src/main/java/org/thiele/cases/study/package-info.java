/** The inputs of studies: ranges of values, limits on results, and tables of runs. */
@NullMarked
package org.thiele.cases.study;

import org.jspecify.annotations.NullMarked;

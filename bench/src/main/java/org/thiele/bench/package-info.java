/** Benchmarks on the path that users run: case files and compiled formulas. */
@NullMarked
package org.thiele.bench;

import org.jspecify.annotations.NullMarked;

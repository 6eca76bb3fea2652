/** Arithmetic on quantities, with their dimensions checked. */
@NullMarked
package org.thiele.cases.internal.arithmetic;

import org.jspecify.annotations.NullMarked;

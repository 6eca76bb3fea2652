/** Units, and numbers that carry them. */
@NullMarked
package org.thiele.cases.units;

import org.jspecify.annotations.NullMarked;

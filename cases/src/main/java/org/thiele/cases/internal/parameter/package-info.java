/** The named values of a case, and the places that use them. */
@NullMarked
package org.thiele.cases.internal.parameter;

import org.jspecify.annotations.NullMarked;

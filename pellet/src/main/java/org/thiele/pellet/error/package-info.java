/** The ways in which a calculation is refused or fails. */
@NullMarked
package org.thiele.pellet.error;

import org.jspecify.annotations.NullMarked;

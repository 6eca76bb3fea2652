/** Reactions and their rate laws. */
@NullMarked
package org.thiele.pellet.kinetics;

import org.jspecify.annotations.NullMarked;

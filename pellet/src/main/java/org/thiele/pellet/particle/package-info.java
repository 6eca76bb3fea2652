/** A catalyst particle as its data sheet describes it, and the state it takes on. */
@NullMarked
package org.thiele.pellet.particle;

import org.jspecify.annotations.NullMarked;

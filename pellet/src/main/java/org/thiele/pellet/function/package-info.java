/** Functions of the local state, such as rate laws and diffusivities. */
@NullMarked
package org.thiele.pellet.function;

import org.jspecify.annotations.NullMarked;

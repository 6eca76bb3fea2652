/** Internal: a rational effectiveness factor, unfolded into a few shells. Not part of the API. */
@NullMarked
package org.thiele.pellet.internal.ladder;

import org.jspecify.annotations.NullMarked;

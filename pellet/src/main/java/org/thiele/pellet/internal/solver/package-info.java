/** Internal: what every pellet model is given and gives back. Not part of the API. */
@NullMarked
package org.thiele.pellet.internal.solver;

import org.jspecify.annotations.NullMarked;

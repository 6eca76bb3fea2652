/** Internal: the fast pellet models. Not part of the API. */
@NullMarked
package org.thiele.pellet.internal.approximation;

import org.jspecify.annotations.NullMarked;

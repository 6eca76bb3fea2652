/** Internal: the two axial integrators, behind Hipparchus's interfaces. Not part of the API. */
@NullMarked
package org.thiele.engine.internal.ode;

import org.jspecify.annotations.NullMarked;

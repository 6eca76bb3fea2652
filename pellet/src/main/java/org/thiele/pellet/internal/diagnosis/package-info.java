/** Internal: the computation of the transport criteria. Not part of the API. */
@NullMarked
package org.thiele.pellet.internal.diagnosis;

import org.jspecify.annotations.NullMarked;

/**
 * Beds in time. The fluid is steady at every moment, so only the pellets are integrated: each
 * implicit step is a steady run of any bed model, on pellets with a past. Internal.
 */
@NullMarked
package org.thiele.engine.internal.time;

import org.jspecify.annotations.NullMarked;

/**
 * Internal: the rational model, which picks a closed form, a ladder or collocation. Not part of the
 * API.
 */
@NullMarked
package org.thiele.pellet.internal.rational;

import org.jspecify.annotations.NullMarked;

/** Internal: the rates of a reaction network at one point. Not part of the API. */
@NullMarked
package org.thiele.pellet.internal.rates;

import org.jspecify.annotations.NullMarked;

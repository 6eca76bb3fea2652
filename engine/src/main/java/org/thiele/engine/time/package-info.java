/** Beds in time: what is asked of them, and their history. {@code Reactor.follow} runs one. */
@NullMarked
package org.thiele.engine.time;

import org.jspecify.annotations.NullMarked;

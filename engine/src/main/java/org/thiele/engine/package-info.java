/** Marches and sizes fixed beds. Start at {@link org.thiele.engine.Reactor}. Units are SI. */
@NullMarked
package org.thiele.engine;

import org.jspecify.annotations.NullMarked;

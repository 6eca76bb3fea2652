/** Studies that run the engine many times. They know nothing of files. Units are SI. */
@NullMarked
package org.thiele.engine.study;

import org.jspecify.annotations.NullMarked;

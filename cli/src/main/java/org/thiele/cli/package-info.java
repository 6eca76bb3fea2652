/**
 * The command line: arguments in, exit status out. The commands are the contract, not these
 * classes.
 */
@NullMarked
package org.thiele.cli;

import org.jspecify.annotations.NullMarked;

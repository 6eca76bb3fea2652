/** The workbench's server: its guards, its folder and its page. It knows no command. */
@NullMarked
package org.thiele.cli.serve;

import org.jspecify.annotations.NullMarked;

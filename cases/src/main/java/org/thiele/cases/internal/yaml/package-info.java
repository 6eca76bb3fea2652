/** Internal: text files, and YAML as a tree that keeps its positions. Not part of the API. */
@NullMarked
package org.thiele.cases.internal.yaml;

import org.jspecify.annotations.NullMarked;

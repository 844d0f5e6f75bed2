/** The paper's navigation, automated: simulated annealing over the bases of the linear programme, under the true cost. */
@NullMarked
package org.cutstock.engine.anneal;

import org.jspecify.annotations.NullMarked;

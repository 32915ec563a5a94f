package hep.caliburn.corrections.loop;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The nodes and weights of Gauss-Legendre quadrature from 0 to 1. */
final class Gauss {
    final double[] nodes;
    final double[] weights;

    Gauss(int count) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
        nodes = new double[count];
        weights = new double[count];
        Arrays.setAll(nodes, rule::getPoint);
        Arrays.setAll(weights, rule::getWeight);
    }
}

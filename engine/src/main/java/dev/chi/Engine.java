package dev.chi;

/** The algorithm that a {@link Solver} runs. */
public enum Engine {
    /** Gives each graph the effort that it needs: cheap bounds, a short search, then a portfolio of methods. */
    AUTO,
    /** The pre-order search of Zykov's reduction tree, from chapter II of Graham's thesis. */
    CORNEIL_GRAHAM,
    /**
     * The level-by-level removal of maximal independent sets, from chapter III. Its off-heap memory needs the JVM flag
     * {@code --add-opens java.base/jdk.internal.misc=ALL-UNNAMED}.
     */
    CHRISTOFIDES
}

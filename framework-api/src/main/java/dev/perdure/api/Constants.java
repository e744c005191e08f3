package dev.perdure.api;

/** A point's values without their derivatives. */
record Constants(Point at) implements Point {
    @Override
    public double value(int parameter) {
        return at.value(parameter);
    }

    @Override
    public double linked(int parameter) {
        return at.linked(parameter);
    }

    @Override
    public Jet jet(int parameter) {
        return Jet.constant(value(parameter));
    }

    @Override
    public Jet linkedJet(int parameter) {
        return Jet.constant(linked(parameter));
    }

    @Override
    public int site() {
        return at.site();
    }

    @Override
    public double covariate(int index) {
        return at.covariate(index);
    }
}

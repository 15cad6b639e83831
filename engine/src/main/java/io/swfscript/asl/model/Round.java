package io.swfscript.asl.model;

/** A shape that is cut into faces round its y axis and along it. */
public interface Round {
    int longitudes();

    void setLongitudes(int count);

    int latitudes();

    void setLatitudes(int count);
}

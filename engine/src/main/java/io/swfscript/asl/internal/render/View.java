package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.model.Gui;
import java.util.List;
import java.util.Locale;

/** Where the viewer stands. Only the perspective, stereo and camera views make distant things smaller. */
public enum View {
    FRONT(0, 0),
    LEFT(0, -90),
    RIGHT(0, 90),
    BACK(0, 180),
    TOP(-90, 0),
    BOTTOM(90, 0),
    ORTHO(-30, 35),
    USER1(-30, 35),
    USER2(-30, 35),
    USER3(-30, 35),
    USER4(-30, 35),
    PERSPECTIVE(-20, 35),
    CAMERA(-20, 35),
    STEREO(-20, 35),
    /** Four views at once. */
    ALL(0, 0);

    private final int pitch;
    private final int yaw;

    View(int pitch, int yaw) {
        this.pitch = pitch;
        this.yaw = yaw;
    }

    /** How the viewer is turned from the front. */
    Quaternion turn(Gui gui) {
        int user = List.of(USER1, USER2, USER3, USER4).indexOf(this);
        Quaternion chosen = user < 0 ? null : gui.userView(user + 1);
        return chosen != null ? chosen : Quaternion.ofRollPitchYaw(0, pitch, yaw);
    }

    boolean hasPerspective() {
        return this == PERSPECTIVE || this == CAMERA || this == STEREO;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.geometry.Quaternion;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings of the editor that scripts can see. They are not saved. */
public final class Gui {
    private final Set<Axis> enabled = EnumSet.allOf(Axis.class);
    private final Quaternion[] userViews = new Quaternion[4];

    Gui() {}

    public boolean isEnabled(Axis axis) {
        return enabled.contains(axis);
    }

    public void setEnabled(Axis axis, boolean value) {
        if (value) {
            enabled.add(axis);
        } else {
            enabled.remove(axis);
        }
    }

    /** How the viewer of {@code "user1"} to {@code "user4"} is turned from the front; null if it was never set. */
    public @Nullable Quaternion userView(int number) {
        return userViews[number - 1];
    }

    public void setUserView(int number, Quaternion turn) {
        userViews[number - 1] = turn;
    }
}

package io.swfscript.actionscript.internal.classes;

import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** What the player defines before any script runs. */
public final class PlayerNames {
    private static final Set<String> CLASSES = words("""
            Accessibility Array AsBroadcaster Boolean Button Camera Color ContextMenu ContextMenuItem CustomActions Date Error
            Function Key LoadVars LocalConnection Math Microphone Mouse MovieClip MovieClipLoader NetConnection NetStream Number
            Object PrintJob Selection SharedObject Sound Stage String System TextField TextFormat TextSnapshot Video XML XMLNode
            XMLSocket XMLUI TextField.StyleSheet flash.display.BitmapData flash.external.ExternalInterface
            flash.filters.BevelFilter flash.filters.BitmapFilter flash.filters.BlurFilter flash.filters.ColorMatrixFilter
            flash.filters.ConvolutionFilter flash.filters.DisplacementMapFilter flash.filters.DropShadowFilter
            flash.filters.GlowFilter flash.filters.GradientBevelFilter flash.filters.GradientGlowFilter flash.geom.ColorTransform
            flash.geom.Matrix flash.geom.Point flash.geom.Rectangle flash.geom.Transform flash.net.FileReference
            flash.net.FileReferenceList flash.text.TextRenderer Void""");
    private static final Set<String> CONVERTERS = words("Array Boolean Date Number Object String");
    private static final Set<String> GLOBALS = words("""
            _global _root arguments clearInterval clearTimeout enableDebugConsole escape flash isFinite isNaN newline parseFloat
            parseInt setInterval setTimeout showRedrawRegions unescape updateAfterEvent""");

    /** The members of a class that would otherwise be taken for a global name or an action. */
    private static final Map<String, Set<String>> MEMBERS = Map.of(
            "Object",
            words(
                    "__proto__ addProperty constructor hasOwnProperty isPropertyEnumerable isPrototypeOf toLocaleString toString unwatch valueOf watch"),
            "MovieClip",
            words("""
                    duplicateMovieClip getURL gotoAndPlay gotoAndStop loadMovie loadVariables nextFrame play prevFrame
                    removeMovieClip startDrag stop stopDrag unloadMovie"""),
            "NetStream",
            words("play"),
            "Sound",
            words("stop"),
            "String",
            words("substring"));

    private PlayerNames() {}

    private static Set<String> words(String text) {
        return Set.of(StringUtils.split(text));
    }

    static boolean isClass(String path) {
        return CLASSES.contains(path);
    }

    /** Whether a call of the class converts a value, where that of any other class is a cast. */
    public static boolean converts(String path) {
        return CONVERTERS.contains(path);
    }

    static boolean hasMember(String path, String name) {
        return MEMBERS.getOrDefault(path, Set.of()).contains(name);
    }

    /** Whether a name cannot be that of a member of one of the player's classes, none of which is capitalized. */
    public static boolean isGlobal(String name) {
        return GLOBALS.contains(name)
                || name.startsWith("_level")
                || !(Character.isLowerCase(name.charAt(0)) || name.charAt(0) == '_');
    }
}

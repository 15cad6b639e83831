package io.swfscript.actionscript.internal.emit;

import io.swfscript.engine.internal.source.Signature;
import io.swfscript.swf.action.Opcode;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The table of the global functions that are really actions. */
public final class Intrinsics {
    private static final int CASE_SENSITIVE = 7;
    private static final String LOADING = "url, target [, method]";
    private static final String LOADING_LEVEL = "url, level [, method]";
    private static final Map<String, Intrinsic> BY_LOWER_CASE = new LinkedHashMap<>();

    static {
        action("trace", "value", Opcode.TRACE, "Writes to the player's log.");
        function(
                "eval",
                "name",
                Opcode.GET_VARIABLE,
                "The variable or clip of that name or path. It can be assigned to.");
        action("set", "name, value", Opcode.SET_VARIABLE, "Assigns to the variable of that name.");
        function("int", "value", Opcode.TO_INTEGER, "The value without its fraction.");
        function("Number", "value", Opcode.TO_NUMBER, "The value as a number.");
        function("String", "value", Opcode.TO_STRING, "The value as a string.");
        function("random", "count", Opcode.RANDOM_NUMBER, "A whole number from 0 to below `count`.");
        function("chr", "code", Opcode.ASCII_TO_CHAR, "The character with that code.");
        function("ord", "text", Opcode.CHAR_TO_ASCII, "The code of the first character.");
        function("length", "text", Opcode.STRING_LENGTH, "The length.");
        function(
                "substring",
                "text, first, count",
                Opcode.STRING_EXTRACT,
                "A part, where the first character is number 1.");
        function("mbchr", "code", Opcode.MB_ASCII_TO_CHAR, "As `chr`, for characters of several bytes.");
        function("mbord", "text", Opcode.MB_CHAR_TO_ASCII, "As `ord`, for characters of several bytes.");
        function("mblength", "text", Opcode.MB_STRING_LENGTH, "As `length`, for characters of several bytes.");
        function(
                "mbsubstring",
                "text, first, count",
                Opcode.MB_STRING_EXTRACT,
                "As `substring`, for characters of several bytes.");
        function("getTimer", "", Opcode.GET_TIME, "The milliseconds since the movie started.");
        function("targetPath", "clip", Opcode.TARGET_PATH, "The clip's path with dots.");
        add("getVersion", "", "The player's platform and version.", true, call -> {
            call.out.push("/:$version");
            call.out.op(Opcode.GET_VARIABLE);
        });
        add(
                "getProperty",
                "target, property",
                "A property such as `_x`.",
                true,
                call -> call.property(Opcode.GET_PROPERTY));
        action(
                "setProperty",
                "target, property, value",
                call -> call.property(Opcode.SET_PROPERTY),
                "Sets a property.");
        action("duplicateMovieClip", "target, name, depth", IntrinsicCall::duplicate, "Copies a clip.");
        action("removeMovieClip", "target", Opcode.REMOVE_SPRITE, "Removes a clip that a script made.");
        action(
                "startDrag",
                "target [, centered [, left, top, right, bottom]]",
                IntrinsicCall::startDrag,
                "Has a clip follow the pointer.");
        action("stopDrag", "", Opcode.END_DRAG, "Ends that.");
        action("play", "", Opcode.PLAY, "Plays the timeline.");
        action("stop", "", Opcode.STOP, "Stops the timeline.");
        action(
                "gotoAndPlay",
                "frame | scene, frame",
                call -> call.goTo(true),
                "Goes to a number, a label or `\"path:frame\"`, and plays.");
        action("gotoAndStop", "frame | scene, frame", call -> call.goTo(false), "Goes there and stops.");
        action("nextFrame", "", Opcode.NEXT_FRAME, "Goes one frame on and stops.");
        action("prevFrame", "", Opcode.PREVIOUS_FRAME, "Goes one frame back and stops.");
        action(
                "nextScene",
                "",
                call -> call.warnOfScenes("this does nothing"),
                "Nothing but a warning: a movie has one scene.");
        action("prevScene", "", call -> call.warnOfScenes("this does nothing"), "Likewise.");
        action("call", "frame", Opcode.CALL, "Runs a frame's actions without going there.");
        action(
                "getURL",
                "url [, window [, method]]",
                call -> call.load(0, false),
                "Opens a page. A method is `\"GET\"` or `\"POST\"`.");
        action(
                "fscommand",
                "command [, parameters]",
                call -> {
                    call.pushPrefixed("FSCommand:", 0);
                    call.push(1);
                    call.getUrl(0);
                },
                "Sends a command to the program that hosts the player.");
        add(
                "fscommand2",
                "command ...",
                "Sends a command to a Flash Lite device.",
                true,
                call -> call.applyReversed(Opcode.FS_COMMAND_2));
        action(
                "loadMovie",
                LOADING,
                call -> call.load(IntrinsicCall.INTO_CLIP, false),
                "Loads a movie or an image in place of a clip.");
        action("loadMovieNum", LOADING_LEVEL, call -> call.load(0, true), "Loads one into a level.");
        action(
                "loadVariables",
                LOADING,
                call -> call.load(IntrinsicCall.VARIABLES | IntrinsicCall.INTO_CLIP, false),
                "Loads variables into a clip.");
        action(
                "loadVariablesNum",
                LOADING_LEVEL,
                call -> call.load(IntrinsicCall.VARIABLES, true),
                "Loads them into a level.");
        action("unloadMovie", "target", call -> call.unload(false), "Empties a clip.");
        action("unloadMovieNum", "level", call -> call.unload(true), "Empties a level.");
        action(
                "print",
                "target, bounds",
                call -> call.print("print", false),
                "Prints a clip. The bounds are `\"bmovie\"`, `\"bframe\"` or `\"bmax\"`.");
        action("printNum", "level, bounds", call -> call.print("print", true), "Prints a level.");
        action(
                "printAsBitmap",
                "target, bounds",
                call -> call.print("printasbitmap", false),
                "Prints a clip as pixels.");
        action(
                "printAsBitmapNum",
                "level, bounds",
                call -> call.print("printasbitmap", true),
                "Prints a level as pixels.");
        action("stopAllSounds", "", Opcode.STOP_SOUNDS, "Silences the movie.");
        action("toggleHighQuality", "", Opcode.TOGGLE_QUALITY, "Turns smoothing on or off.");
    }

    private Intrinsics() {}

    public static Collection<Intrinsic> all() {
        return Collections.unmodifiableCollection(BY_LOWER_CASE.values());
    }

    /**
     * People write {@code getUrl} for any version. A plain word in another case, such as {@code Set}, is the action
     * only where the player ignores case.
     */
    static @Nullable Intrinsic find(String name, int version) {
        Intrinsic found = BY_LOWER_CASE.get(name.toLowerCase(Locale.ROOT));
        if (found == null || found.name().equals(name) || version < CASE_SENSITIVE) {
            return found;
        }
        return !StringUtils.isAllLowerCase(found.name().substring(1))
                        || found.name().equals("fscommand")
                ? found
                : null;
    }

    private static void function(String name, String parameters, Opcode opcode, String help) {
        add(name, parameters, help, true, call -> call.apply(opcode));
    }

    private static void action(String name, String parameters, Opcode opcode, String help) {
        action(name, parameters, call -> call.apply(opcode), help);
    }

    private static void action(String name, String parameters, Consumer<IntrinsicCall> emit, String help) {
        add(name, parameters, help, false, emit);
    }

    private static void add(String name, String parameters, String help, boolean yields, Consumer<IntrinsicCall> emit) {
        BY_LOWER_CASE.put(
                name.toLowerCase(Locale.ROOT), new Intrinsic(name, Signature.of(parameters), help, yields, emit));
    }
}

package io.swfscript.asl.internal.builtin;

import io.swfscript.asl.internal.runtime.Operations;
import io.swfscript.asl.internal.runtime.ScriptFile;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.TextScanner;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;

/** The members of strings, files and scanners. */
@SuppressWarnings("EnumOrdinal") // The enums are in the order of ASL's constants.
public final class TextMembers {
    /** A part of a file's name. */
    public enum NamePart {
        FOLDER,
        ROOT,
        EXTENSION
    }

    private TextMembers() {}

    @Declared(".length(): The number of characters.")
    public static int length(String text) {
        return text.length();
    }

    @Declared(
            ".SubString(first, last): The characters from `first` to `last`, counted from 0, as far as there are any.")
    public static String part(Session session, String text, int first, int last) {
        int from = Math.max(0, Math.min(first, text.length() - 1));
        int to = Math.min(Math.max(last, 0), text.length() - 1) + 1;
        session.budget().scan(Math.max(0, to - from));
        return first > last ? "" : text.substring(from, to);
    }

    @Declared(".Insert(other, position): A copy with `other` before that position.")
    public static String insert(Session session, String text, String other, int position) {
        int at = MathFunctions.clamp(position, 0, text.length());
        return Operations.join(
                session.budget(), Operations.join(session.budget(), text.substring(0, at), other), text.substring(at));
    }

    @Declared(".GetChar(position): The code of a character, or -1.")
    public static int charAt(String text, int position) {
        return position < 0 || position >= text.length() ? -1 : text.charAt(position);
    }

    @Declared(".SetChar(code, position): A copy with that character changed, if it has one there.")
    public static String withChar(Session session, String text, int code, int position) {
        session.budget().scan(text.length());
        return charAt(text, position) < 0
                ? text
                : text.substring(0, position) + character(code) + text.substring(position + 1);
    }

    static char character(int code) {
        if (code != (char) code) {
            throw new ScriptError("the code of a character is from 0 to 65535, not " + code);
        }
        return (char) code;
    }

    @Declared(
            ".Get{Dir|Root|Ext}(): Of a file's name: the folder with its last separator, the name within it, and the extension with its dot.")
    public static String namePart(Session session, String name, NamePart part) {
        session.budget().scan(name.length());
        int root = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
        int extension = name.lastIndexOf('.') < root ? name.length() : name.lastIndexOf('.');
        return switch (part) {
            case FOLDER -> name.substring(0, root);
            case ROOT -> name.substring(root, extension);
            case EXTENSION -> name.substring(extension);
        };
    }

    @Declared(
            ".open(name, mode): Opens it to read (`\"r\"`, `\"rb\"`), write (`\"w\"`) or append (`\"a\"`). Returns a positive number, or 0.")
    public static int open(Session session, Span call, ScriptFile file, String name, String mode) {
        return session.files().open(file, name, mode, call);
    }

    @Declared(".close(): Closes it, and returns 1.")
    public static int close(Session session, ScriptFile file) {
        session.files().close(file);
        return 1;
    }

    @Declared(".IsOpen(): Whether it is open.")
    public static boolean isOpen(ScriptFile file) {
        return file.isOpen();
    }

    @Declared(".print(format, ...): Writes up to 9 values as C's `printf` does.")
    public static void print(Session session, ScriptFile file, String format, Object... values) {
        file.print(Formats.apply(format, values, session.budget()));
    }

    @Declared(".GetName(): Its whole path; empty if it is not open.")
    public static String name(ScriptFile file) {
        return file.name();
    }

    @Declared(".Get{Dir|Root|Ext}(): That part of `GetName()`.")
    public static String namePart(Session session, ScriptFile file, NamePart part) {
        return namePart(session, file.name(), part);
    }

    @Declared(
            ".initialize(input): Starts on a file that is open for reading. Returns the first token, or `ERROR_TOKEN`.")
    public static int start(Session session, TextScanner scanner, ScriptFile input) {
        scanner.start(input, session.run());
        return token(scanner);
    }

    @Declared(".finalize(): Lets go of the file's text. Returns whether it had one.")
    public static boolean stop(TextScanner scanner) {
        return scanner.stop();
    }

    @Declared(".scan(): Reads the next token, and returns it.")
    public static int scan(TextScanner scanner) {
        scanner.scan();
        return token(scanner);
    }

    @Declared(".scanToEOL(): Reads the rest of the line into `strval`.")
    public static void scanLine(TextScanner scanner) {
        scanner.scanToLineEnd();
    }

    @Declared(".EOFisToken(flag): Whether the end of a line is a token.")
    public static void countLineEnds(TextScanner scanner, boolean flag) {
        scanner.setLineEndsCount(flag);
    }

    @Declared(".DollarIsIdent(flag): Whether `$` is a letter.")
    public static void allowDollar(TextScanner scanner, boolean flag) {
        scanner.setDollarIsLetter(flag);
    }

    @Declared(".token: The kind of the current token.")
    public static int token(TextScanner scanner) {
        return scanner.token().ordinal();
    }

    @Declared(".intval: The value of an `ICONST_TOKEN`.")
    public static int integer(TextScanner scanner) {
        return scanner.integer();
    }

    @Declared(".floatval: The value of an `RCONST_TOKEN` or an `ICONST_TOKEN`.")
    public static float real(TextScanner scanner) {
        return scanner.real();
    }

    @Declared(".strval: The text of an `SCONST_TOKEN`.")
    public static String string(TextScanner scanner) {
        return scanner.string();
    }

    @Declared(".ident: The text of an `IDENT_TOKEN`.")
    public static String identifier(TextScanner scanner) {
        return scanner.identifier();
    }
}

package io.swfscript.actionscript.internal.syntax;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Token;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads names, literals and the end of a statement. */
final class Tokens {
    private static final Set<String> RESERVED = Set.of(StringUtils.split(
            "break case catch continue default delete do else false finally for function if in instanceof new null return switch"
                    + " this throw true try typeof var void while with"));
    private static final Pattern SLASH_PATH = Pattern.compile("(?:/|\\.\\./?)(?:[\\w$]++/?|\\.\\./?)*+(?::[\\w$]++)?");

    private Tokens() {}

    static boolean isReserved(String word) {
        return RESERVED.contains(word);
    }

    /** A word that is not reserved. */
    static Token.@Nullable Match name(ParseInput input, int start) {
        return isReserved(Reading.wordAt(input, start)) ? null : anyWord(input, start);
    }

    static Token.@Nullable Match anyWord(ParseInput input, int start) {
        String word = Reading.wordAt(input, start);
        return word.isEmpty()
                ? null
                : new Token.Match(start + word.length(), new Expr.Name(word, input.span(start, start + word.length())));
    }

    /** A word as the string that it spells. */
    static Token.@Nullable Match key(ParseInput input, int start) {
        String word = Reading.wordAt(input, start);
        return word.isEmpty() ? null : literal(input, start, start + word.length(), word);
    }

    /** An operand that is one token. */
    static Token.@Nullable Match atom(ParseInput input, int start) {
        String word = Reading.wordAt(input, start);
        int end = start + word.length();
        return switch (word) {
            case "" ->
                input.at(start) == '/' || input.text().startsWith("..", start)
                        ? slashPath(input, start)
                        : constant(input, start);
            case "true", "false" -> literal(input, start, end, word.equals("true"));
            case "null" -> literal(input, start, end, Expr.Nothing.NULL);
            case "undefined" -> literal(input, start, end, Expr.Nothing.UNDEFINED);
            case "this" -> anyWord(input, start);
            default -> name(input, start);
        };
    }

    /** A number, a string or a template value. */
    static Token.@Nullable Match constant(ParseInput input, int start) {
        if (input.at(start) == '"' || input.at(start) == '\'') {
            Token.Match text = Scanning.quoted(input, start);
            return literal(input, start, text.end(), requireNonNull(text.value()));
        }
        if (input.text().startsWith("${", start)) {
            Reading reading = Reading.of(input);
            Peg.Parsed parsed = reading.surroundings.template(input, start + 1);
            reading.templates.add(parsed.value());
            return new Token.Match(
                    parsed.end(), new Expr.Template(reading.templates.size() - 1, input.span(start, parsed.end())));
        }
        return Scanning.startsNumber(input, start) ? number(input, start) : null;
    }

    private static Token.Match number(ParseInput input, int start) {
        boolean hexadecimal = Scanning.startsHexadecimal(input, start);
        int end = hexadecimal ? Scanning.digitsEnd(input, start + 2, 16) : Scanning.decimalEnd(input, start);
        // The first dot of 1..toString() is the number's.
        end += !hexadecimal && input.text().startsWith("..", end) ? 1 : 0;
        Scanning.checkNumberEnd(input, start, end);
        int radix = hexadecimal ? 16 : input.at(start) == '0' ? 8 : 10;
        if (!hexadecimal && (Scanning.digitsEnd(input, start, radix) < end || (radix == 10 && end - start > 15))) {
            return literal(input, start, end, Double.parseDouble(input.text().substring(start, end)));
        }
        double value = 0;
        for (int i = hexadecimal ? start + 2 : start; i < end; i++) {
            value = value * radix + Character.digit(input.at(i), radix);
        }
        return literal(input, start, end, value);
    }

    /** Flash 4's {@code /clip:variable} and {@code ../:variable}. */
    private static Token.@Nullable Match slashPath(ParseInput input, int start) {
        Matcher path =
                SLASH_PATH.matcher(input.text()).region(start, input.text().length());
        return path.lookingAt() && path.group().contains(":")
                ? new Token.Match(path.end(), new Expr.Name(path.group(), input.span(start, path.end())))
                : null;
    }

    private static Token.Match literal(ParseInput input, int start, int end, Object value) {
        return new Token.Match(end, new Expr.Literal(value, input.span(start, end)));
    }

    /** Words with dots between them, of which the last may be a star. */
    static Token.@Nullable Match typeName(ParseInput input, int start) {
        int end = start - 1;
        do {
            int next = input.at(end + 1) == '*' ? end + 2 : Scanning.wordEnd(input, end + 1);
            if (next == end + 1) {
                return null;
            }
            end = next;
        } while (input.at(end) == '.' && input.at(end - 1) != '*');
        return new Token.Match(
                end, new ClassDeclaration.TypeName(input.text().substring(start, end), input.span(start, end)));
    }

    /** The type of a declaration. It has no effect but to bring its class into the movie. */
    static Token.@Nullable Match annotation(ParseInput input, int start) {
        Token.Match type = typeName(input, start);
        if (type == null || !(type.value() instanceof ClassDeclaration.TypeName name)) {
            return null;
        }
        if (!name.path().endsWith("*")) {
            Reading.of(input).mentions.add(name.path());
        }
        return new Token.Match(type.end(), null);
    }

    /** A colon that is not the start of {@code :=}. */
    static Token.@Nullable Match colon(ParseInput input, int start) {
        return input.at(start) == ':' && input.at(start + 1) != '=' ? new Token.Match(start + 1, null) : null;
    }

    /** A semicolon, or a place where one goes without saying. */
    static Token.@Nullable Match endOfStatement(ParseInput input, int start) {
        if (input.at(start) == ';') {
            return new Token.Match(start + 1, null);
        }
        return input.at(start) == '}' || input.isEnd(start) || startsLine(input, start)
                ? new Token.Match(input.previousEnd(), null)
                : null;
    }

    static boolean startsLine(ParseInput input, int start) {
        return input.breaksLine(input.previousEnd(), start);
    }

    /** The first character of the token after the word at {@code start}. */
    static char afterWord(ParseInput input, int start) {
        return input.at(Scanning.skipSpaceAndComments(input, Scanning.wordEnd(input, start)));
    }
}

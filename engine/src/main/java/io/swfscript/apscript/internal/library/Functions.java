package io.swfscript.apscript.internal.library;

import static io.swfscript.apscript.internal.value.Values.toFloat;
import static io.swfscript.apscript.internal.value.Values.toInteger;
import static io.swfscript.apscript.internal.value.Values.toNumber;

import io.swfscript.apscript.internal.value.ApMap;
import io.swfscript.apscript.internal.value.Formatter;
import io.swfscript.apscript.internal.value.Heap;
import io.swfscript.apscript.internal.value.Time;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.engine.internal.source.ScriptError;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The built-in functions. */
public final class Functions {
    /** The functions whose result follows from their one argument, which the optimizer may call. */
    public static final Map<String, Builtin<Heap>> PURE = pure().build();

    /** The rest. */
    public static final Map<String, Builtin<World>> SYSTEM = system().build();

    /** The names of those that always give an integer. */
    public static final Set<String> INTEGRAL =
            Set.of("sgn", "floor", "round", "ceil", "asInt", "ASCII", "rand", "gettick");

    private Functions() {}

    private static Builtin.Table<Heap> pure() {
        return new Builtin.Table<Heap>()
                .add(
                        "abs",
                        "x",
                        "The absolute value",
                        (heap, x) -> toNumber(x[0]) instanceof Long whole
                                ? (Object) Math.abs(whole)
                                : (Object) Math.abs(toFloat(x[0])))
                .add("sgn", "x", "-1, 0 or 1", (heap, x) -> (long) Math.signum(toFloat(x[0])))
                .add("floor", "x", "The integer at or below", rounding(Math::floor))
                .add(
                        "round",
                        "x",
                        "The nearest integer; a half rounds up",
                        rounding(x -> Math.floor(x) + (x - Math.floor(x) >= 0.5 ? 1 : 0)))
                .add("ceil", "x", "The integer at or above", rounding(Math::ceil))
                .add("ln", "x", "The logarithm to base e", real(StrictMath::log))
                .add(
                        "ld",
                        "x",
                        "The logarithm to base 2",
                        real(x -> Math.getExponent(x)
                                + StrictMath.log(Math.scalb(x, -Math.getExponent(x))) / StrictMath.log(2)))
                .add("log", "x", "The logarithm to base 10", real(StrictMath::log10))
                .add("sqrt", "x", "The square root", real(Math::sqrt))
                .add("sin", "radians", "The sine", real(StrictMath::sin))
                .add("cos", "radians", "The cosine", real(StrictMath::cos))
                .add("tan", "radians", "The tangent", real(StrictMath::tan))
                .add("cot", "radians", "The cotangent", real(x -> 1 / StrictMath.tan(x)))
                .add("asin", "x", "The arc sine", real(StrictMath::asin))
                .add("acos", "x", "The arc cosine", real(StrictMath::acos))
                .add("atan", "x", "The arc tangent", real(StrictMath::atan))
                .add("acot", "x", "The arc cotangent, from 0 to π", real(x -> StrictMath.atan2(1, x)))
                .add(
                        "isNum",
                        "x",
                        "Whether it is a number, or a string that spells one",
                        (heap, x) ->
                                (x[0] instanceof Number || x[0] instanceof String) && Values.numberOrNull(x[0]) != null)
                .add("asNum", "x", "As an integer or a float", (heap, x) -> toNumber(x[0]))
                .add("asInt", "x", "As an integer, without its fraction", (heap, x) -> toInteger(x[0]))
                .add("asFlo", "x", "As a float", (heap, x) -> toFloat(x[0]))
                .add("asStr", "x", "As a string", (heap, x) -> heap.text(x[0]))
                .add("ASCII", "text", "The code of its first character; 0 if it is empty", (heap, x) ->
                        (long) heap.text(x[0]).codePoints().findFirst().orElse(0))
                .add("asChar", "code", "The string of that character", (heap, x) -> character(toInteger(x[0])));
    }

    private static Builtin.Table<World> system() {
        return new Builtin.Table<World>()
                .action(
                        "printf",
                        "format...",
                        "Writes [formatted](#formats) values to the output.",
                        (world, values) -> world.print(Formatter.format(world.heap(), values)))
                .add(
                        "sprintf",
                        "format...",
                        "The same as a string",
                        (world, values) -> Formatter.format(world.heap(), values))
                .action(
                        "sleep",
                        "milliseconds",
                        "Waits. That counts against the time limit.",
                        (world, x) -> world.sleep(toInteger(x[0])))
                .add(
                        "gettick",
                        "",
                        "The clock in milliseconds",
                        (world, none) -> world.clock().millis())
                .add(
                        "gettime",
                        "",
                        "The clock as a time",
                        (world, none) -> Time.of(world.clock().instant()))
                .add(
                        "localtime",
                        "time",
                        "A map of `year`, `mon` and `mday` from 1, `hour`, `min`, `sec`, `wday` from 0 for Sunday, and `yday` from 1",
                        (world, x) -> localTime(world.heap(), x[0]))
                .add(
                        "mktime",
                        "year, month, day, hour, minute, second",
                        "The time of a local date. A part past its range carries over.",
                        Functions::makeTime)
                .add("rand", "", "The next random integer, from 0 to 2147483646", (world, none) ->
                        (long) world.random().nextInt(Integer.MAX_VALUE))
                .action(
                        "srand",
                        "[seed]",
                        "Starts the random numbers from a seed, or from the clock.",
                        (world, x) -> world.random()
                                .setSeed(x.length == 0 ? world.clock().millis() : toInteger(x[0])));
    }

    private static Builtin.Body<Heap> real(DoubleUnaryOperator function) {
        return (heap, x) -> function.applyAsDouble(toFloat(x[0]));
    }

    private static Builtin.Body<Heap> rounding(DoubleUnaryOperator function) {
        return (heap, x) ->
                toNumber(x[0]) instanceof Long whole ? whole : (Long) toInteger(function.applyAsDouble(toFloat(x[0])));
    }

    private static String character(long code) {
        if (code < 0 || code > Character.MAX_CODE_POINT) {
            throw new ScriptError("no character has the code " + code);
        }
        return Character.toString((int) code);
    }

    private static ApMap localTime(Heap heap, @Nullable Object time) {
        ZonedDateTime local = heap.local(new Time(toInteger(time)));
        String[] keys = {"year", "mon", "mday", "hour", "min", "sec", "wday", "yday"};
        long[] parts = {
            local.getYear(),
            local.getMonthValue(),
            local.getDayOfMonth(),
            local.getHour(),
            local.getMinute(),
            local.getSecond(),
            local.getDayOfWeek().getValue() % 7,
            local.getDayOfYear()
        };
        ApMap map = heap.newMap();
        IntStream.range(0, keys.length).forEach(i -> map.put(keys[i], parts[i]));
        return map;
    }

    private static Time makeTime(World world, @Nullable Object[] parts) {
        try {
            return Time.of(LocalDateTime.of(0, 1, 1, 0, 0)
                    .plusYears(toInteger(parts[0]))
                    .plusMonths(toInteger(parts[1]) - 1)
                    .plusDays(toInteger(parts[2]) - 1)
                    .plusHours(toInteger(parts[3]))
                    .plusMinutes(toInteger(parts[4]))
                    .plusSeconds(toInteger(parts[5]))
                    .atZone(world.clock().getZone())
                    .toInstant());
        } catch (DateTimeException | ArithmeticException e) {
            throw new ScriptError("that date is too far from 2002 to be a time");
        }
    }
}

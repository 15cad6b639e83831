package io.swfscript.asl.internal.builtin;

import io.swfscript.asl.internal.runtime.TokenKind;
import io.swfscript.asl.model.Attribute;
import io.swfscript.asl.model.Project;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.asl.model.TextureMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** ASL's predefined numbers. */
public final class Constants {
    static final int FACE_HAS_TEXCOORDS = 4;

    /** By the topic that they belong to. */
    public static final Map<String, Map<String, Number>> GROUPS = groups();

    public static final Map<String, Number> ALL = new HashMap<>();

    static {
        GROUPS.values().forEach(ALL::putAll);
    }

    private Constants() {}

    private static Map<String, Map<String, Number>> groups() {
        Map<String, Map<String, Number>> groups = new LinkedHashMap<>();
        groups.put("General", new TreeMap<>(Map.of("true", 1, "false", 0, "PI", (float) Math.PI, "VERSION", 100)));
        groups.put("Folders", numbered("DIRECTORY_#", Project.Directory.values()));
        groups.put("Kinds of shape", numbered("SHAPE_KIND_#", Shape3D.Kind.values()));
        groups.put(
                "Flags of a face",
                new TreeMap<>(
                        Map.of("FACE_SHOW_BACK", 1, "FACE_HAS_NORMALS", 2, "FACE_HAS_TEXCOORDS", FACE_HAS_TEXCOORDS)));
        groups.put(
                "Uses of a texture",
                numbered(
                        "TEXTURE_#",
                        "AMBIENT",
                        "DIFFUSE",
                        "SPECULAR",
                        "EMISSIVE",
                        "TRANSPARENCY",
                        "BUMPMAP",
                        "ENVIRONMENT",
                        "NORMAL_MAP"));
        groups.put("Blend modes", numbered("BLEND_MODE_#", TextureMap.BlendMode.values()));
        groups.put("Alpha modes", numbered("ALPHA_MODE_#", TextureMap.AlphaMode.values()));
        groups.put("Cube map faces", numbered("FACE_#", "POS_X", "NEG_X", "POS_Y", "NEG_Y", "POS_Z", "NEG_Z"));
        groups.put("The same by side", numbered("FACE_#", "RIGHT", "LEFT", "UP", "DOWN", "FRONT", "BEHIND"));
        groups.put("Types of attribute", numbered("ATTR_#", Attribute.Type.values()));
        groups.put("The same, spelled longer", numbered("ATTRIB_#", Attribute.Type.values()));
        groups.put("Tokens", numbered("#_TOKEN", TokenKind.values()));
        groups.put("The same, the other way round", numbered("TOKEN_#", TokenKind.values()));
        return groups;
    }

    private static Map<String, Number> numbered(String pattern, Enum<?>[] constants) {
        return numbered(pattern, Arrays.stream(constants).map(Enum::name).toArray(String[]::new));
    }

    private static Map<String, Number> numbered(String pattern, String... names) {
        Map<String, Number> numbers = new LinkedHashMap<>();
        for (String name : names) {
            numbers.put(pattern.replace("#", name), numbers.size());
        }
        return numbers;
    }
}

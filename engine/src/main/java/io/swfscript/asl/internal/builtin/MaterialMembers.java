package io.swfscript.asl.internal.builtin;

import static io.swfscript.asl.internal.builtin.Builtin.Role.CHANGES_PROJECT;

import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.model.Material;
import io.swfscript.asl.model.Material.Side;
import io.swfscript.asl.model.Surface;
import io.swfscript.asl.model.Surface.Channel;
import io.swfscript.asl.model.Texture;
import io.swfscript.asl.model.TextureMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The members of materials and textures. */
@SuppressWarnings("EnumOrdinal") // The enums are in the order of ASL's constants.
public final class MaterialMembers {
    private MaterialMembers() {}

    @Declared(
            ".TwoSided: Whether its back has a surface of its own. If not, the members that end in `_back` are the front's.")
    public static boolean isTwoSided(Material material) {
        return material.isTwoSided();
    }

    @Declared(".TwoSided =")
    public static void setTwoSided(Material material, boolean flag) {
        material.setTwoSided(flag);
    }

    @Declared(".Toon{|_back}: Whether it is shaded in a few flat tones.")
    public static boolean isToon(Material material, Side side) {
        return material.surface(side).isToon();
    }

    @Declared(".Toon{|_back} =")
    public static void setToon(Material material, Side side, boolean flag) {
        material.surface(side).setToon(flag);
    }

    @Declared(".LockAmbientDiffuse{|_back}: Whether the ambient color is the diffuse one.")
    public static boolean isLocked(Material material, Side side) {
        return material.surface(side).isLocked();
    }

    @Declared(".LockAmbientDiffuse{|_back} =")
    public static void setLocked(Material material, Side side, boolean flag) {
        material.surface(side).setLocked(flag);
    }

    @Declared(".{ambient|diffuse|specular|emissive}{|_back}: A color, with parts from 0 to 1.")
    public static Point3 color(Material material, Channel channel, Side side) {
        return material.surface(side).color(channel);
    }

    @Declared(".{ambient|diffuse|specular|emissive}{|_back} =")
    public static void setColor(Material material, Channel channel, Side side, Point3 color) {
        material.surface(side).setColor(channel, color);
    }

    @Declared(
            value =
                    ".Set{Ambient|Diffuse|Specular|Emissive}Color(color): Assigns that color of the front, and returns 1.",
            role = CHANGES_PROJECT)
    public static int setFrontColor(Material material, Channel channel, Point3 color) {
        setColor(material, channel, Side.FRONT, color);
        return 1;
    }

    @Declared(".K{a|d|s|e}{|_back}: The factor of the ambient, diffuse, specular or emissive color.")
    public static float factor(Material material, Channel channel, Side side) {
        return material.surface(side).factor(channel);
    }

    @Declared(".K{a|d|s|e}{|_back} =")
    public static void setFactor(Material material, Channel channel, Side side, float value) {
        material.surface(side).setFactor(channel, value);
    }

    @Declared(".alpha{|_back}: From 0 for invisible to 1 for opaque.")
    public static float alpha(Material material, Side side) {
        return material.surface(side).alpha();
    }

    @Declared(".alpha{|_back} =")
    public static void setAlpha(Material material, Side side, float value) {
        material.surface(side).setAlpha(value);
    }

    @Declared(".roughness{|_back}: The exponent of specular light.")
    public static float roughness(Material material, Side side) {
        return material.surface(side).roughness();
    }

    @Declared(".roughness{|_back} =")
    public static void setRoughness(Material material, Side side, float value) {
        material.surface(side).setRoughness(value);
    }

    @Declared(".brilliance{|_back}: The exponent of diffuse light.")
    public static float brilliance(Material material, Side side) {
        return material.surface(side).brilliance();
    }

    @Declared(".brilliance{|_back} =")
    public static void setBrilliance(Material material, Side side, float value) {
        material.surface(side).setBrilliance(value);
    }

    private static Optional<TextureMap> map(Material material, Side side, int use) {
        return Optional.ofNullable(ProjectMembers.at(List.of(Surface.Use.values()), use))
                .map(material.surface(side)::map);
    }

    private static <T> boolean change(Optional<TextureMap> map, @Nullable T value, BiConsumer<TextureMap, T> setter) {
        if (map.isEmpty() || value == null) {
            return false;
        }
        setter.accept(map.get(), value);
        return true;
    }

    @Declared(".GetTexture{|_back}(use): The texture for that use, or `NULL`.")
    public static @Nullable Texture texture(Material material, Side side, int use) {
        return map(material, side, use).map(TextureMap::texture).orElse(null);
    }

    @Declared(".GetTextureName(use): The name of the front's texture, or empty.")
    public static String textureName(Material material, int use) {
        return map(material, Side.FRONT, use)
                .map(TextureMap::texture)
                .map(Texture::name)
                .orElse("");
    }

    @Declared(
            value =
                    ".SetTexture{|_back}(use, texture): Sets it, or removes it for `NULL`. Returns 0 for an unknown use.",
            role = CHANGES_PROJECT)
    public static boolean setTexture(Material material, Side side, int use, @Nullable Texture texture) {
        return change(
                map(material, side, use),
                Optional.ofNullable(texture),
                (map, value) -> map.setTexture(value.orElse(null)));
    }

    @Declared(".GetBlendMode{|_back}(use): How the texture mixes with the color.")
    public static int blendMode(Material material, Side side, int use) {
        return map(material, side, use).map(map -> map.blendMode().ordinal()).orElse(0);
    }

    @Declared(
            value = ".SetBlendMode{|_back}(use, mode): Sets that. Returns 0 for an unknown use or mode.",
            role = CHANGES_PROJECT)
    public static boolean setBlendMode(Material material, Side side, int use, int mode) {
        return change(
                map(material, side, use),
                ProjectMembers.at(List.of(TextureMap.BlendMode.values()), mode),
                TextureMap::setBlendMode);
    }

    @Declared(".GetAlphaMode{|_back}(use): What the texture's alpha applies to.")
    public static int alphaMode(Material material, Side side, int use) {
        return map(material, side, use).map(map -> map.alphaMode().ordinal()).orElse(0);
    }

    @Declared(
            value = ".SetAlphaMode{|_back}(use, mode): Sets that. Returns 0 for an unknown use or mode.",
            role = CHANGES_PROJECT)
    public static boolean setAlphaMode(Material material, Side side, int use, int mode) {
        return change(
                map(material, side, use),
                ProjectMembers.at(List.of(TextureMap.AlphaMode.values()), mode),
                TextureMap::setAlphaMode);
    }

    @Declared(".GetPercent{|_back}(use): The strength of the texture.")
    public static int percent(Material material, Side side, int use) {
        return map(material, side, use).map(TextureMap::percent).orElse(0);
    }

    @Declared(
            value = ".SetPercent{|_back}(use, percent): Sets that, from -100 to 100. Returns 0 for an unknown use.",
            role = CHANGES_PROJECT)
    public static boolean setPercent(Material material, Side side, int use, int percent) {
        return change(map(material, side, use), percent, TextureMap::setPercent);
    }

    @Declared(".CubeMap: Whether it has six files.")
    public static boolean isCubeMap(Texture texture) {
        return texture.isCubeMap();
    }

    @Declared(".InvertImage: Whether the image is inverted.")
    public static boolean isInverted(Texture texture) {
        return texture.isInverted();
    }

    @Declared(".InvertImage =")
    public static void setInverted(Texture texture, boolean flag) {
        texture.setInverted(flag);
    }

    @Declared(".GetFileName(): The name of its file; empty for a cube map.")
    public static String file(Texture texture) {
        return texture.isCubeMap() ? "" : texture.file(0);
    }

    @Declared(value = ".SetFileName(name): Sets that. Returns 0 for a cube map.", role = CHANGES_PROJECT)
    public static boolean setFile(Session session, Texture texture, String name) {
        if (!texture.isCubeMap()) {
            texture.setFile(0, session.keep(name));
        }
        return !texture.isCubeMap();
    }

    private static boolean hasFace(Texture texture, int face) {
        return texture.isCubeMap() && ProjectMembers.isIndex(face, Texture.CUBE_FACES);
    }

    @Declared(".GetCubeMapFileName(face): The name of one file of a cube map; else empty.")
    public static String faceFile(Texture texture, int face) {
        return hasFace(texture, face) ? texture.file(face) : "";
    }

    @Declared(
            value = ".SetCubeMapFileName(name, face): Sets that. Returns 0 if there is no such face.",
            role = CHANGES_PROJECT)
    public static boolean setFaceFile(Session session, Texture texture, String name, int face) {
        if (hasFace(texture, face)) {
            texture.setFile(face, session.keep(name));
        }
        return hasFace(texture, face);
    }
}

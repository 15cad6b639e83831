package io.swfscript.swf.build;

import io.swfscript.swf.tag.EventHandler;

/** Actions for some events of a placed sprite or a button, with the flags and the key of an {@link EventHandler}. */
public record Handler(int events, int key, ActionSource actions) {}

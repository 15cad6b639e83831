<?xml version="1.0" encoding="UTF-8"?>
<project name="movies" default="all">
  <description>Makes movies with Ant's stock script task.</description>

  <!-- The command line's jar has all engines and what they need. -->
  <property name="engines" location="../cli/target/swfscript.jar"/>
  <property name="scripts" location="../scripts"/>
  <property name="out" location="target/movies"/>
  <property name="release" value="1.0"/>

  <!-- Ant binds each property whose name is a Java identifier, so the engine's attributes have an underscore here. -->
  <property name="swfscript_root" location="${scripts}"/>
  <property name="swfscript_compress" value="true"/>

  <macrodef name="movie">
    <attribute name="language"/>
    <attribute name="from"/>
    <attribute name="to"/>
    <sequential>
      <local name="swfscript_output"/>
      <property name="swfscript_output" location="${out}/@{to}"/>
      <script manager="javax" language="@{language}" src="${scripts}/@{from}" encoding="UTF-8" classpath="${engines}"/>
    </sequential>
  </macrodef>

  <target name="folder">
    <mkdir dir="${out}"/>
  </target>

  <target name="examples" depends="folder">
    <movie language="sswf" from="orrery.sswf" to="orrery.swf"/>
    <movie language="asl" from="gear.a8s" to="gear.swf"/>
    <movie language="cdef" from="windmill.cdef" to="windmill.swf"/>
    <movie language="sfal" from="hanoi.sfal" to="hanoi.swf"/>
  </target>

  <target name="badge" depends="folder">
    <local name="swfscript_output"/>
    <property name="swfscript_output" location="${out}/badge.swf"/>
    <script manager="javax" language="apscript" classpath="${engines}"><![CDATA[
      movie.size(160, 40);
      movie.text(8, 30, 18, "Release " + release);
      printf("badge for %s", release);
    ]]></script>
  </target>

  <target name="all" depends="examples, badge"/>
</project>

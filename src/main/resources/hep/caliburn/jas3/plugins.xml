<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plugins SYSTEM "plugin.dtd">
<plugins>
  <plugin>
    <information>
      <name>Caliburn</name>
      <author>Caliburn</author>
      <version>${project.version}</version>
      <description>Run cards and event files of the event generator Caliburn as record sources</description>
      <category>hep</category>
      <load-at-start/>
    </information>
    <resources>
      <j2se minVersion="17"/>
      <application minVersion="3.1.0"/>
      <depends plugin="JAS 3 AIDA Plugin"/>
      <depends plugin="JAS 3 Record Loop"/>
      <file location="caliburn-jas3-${project.version}.jar"/>
    </resources>
    <plugin-desc class="hep.caliburn.jas3.CaliburnPlugin"/>
  </plugin>
</plugins>

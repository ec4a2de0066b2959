<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
    version="3.0">
  <persistence-unit name="paike">
    <jta-data-source>jdbc/paike</jta-data-source>
    <!-- The database is the only truth, so that locks and a second node see what is there. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.jdbc.batch-writing" value="JDBC"/>
      <property name="eclipselink.jdbc.batch-writing.size" value="500"/>
      <!-- Services flush where the order of statements matters; a flush before each query would rescan a whole term. -->
      <property name="eclipselink.persistence-context.flush-mode" value="COMMIT"/>
    </properties>
  </persistence-unit>
</persistence>

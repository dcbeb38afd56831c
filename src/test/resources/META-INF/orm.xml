<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm"
                 xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                 xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence/orm https://jakarta.ee/xml/ns/persistence/orm/orm_3_0.xsd"
                 version="3.0">
  <entity class="dev.composedforms.domain.Probes$InXml" name="InXml" access="FIELD">
    <table name="probe_xml"/>
    <attributes>
      <id name="id">
        <generated-value strategy="IDENTITY"/>
      </id>
      <basic name="label"/>
    </attributes>
  </entity>
  <entity class="dev.composedforms.domain.Customised$Room">
    <attributes>
      <many-to-one name="next">
        <cascade>
          <cascade-persist/>
          <cascade-merge/>
        </cascade>
      </many-to-one>
    </attributes>
  </entity>
</entity-mappings>

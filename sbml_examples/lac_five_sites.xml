<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="lac_model" name="lac operon with five sites">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>Three operators, any two of which one repressor tetramer can join in a DNA loop; the CAP site; and the promoter. The rules and constants are illustrative, not measured. Concentrations are in nM and time is in seconds.</p>
      </body>
    </notes>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="lac" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__O2_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__O3_LacI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__O2_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__O2_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__O3_LacI__CAP_CRP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__O3_LacI__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O2_O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="LacI" compartment="cell" initialConcentration="0.2" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="CRP" compartment="cell" initialConcentration="50" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="RNAP" compartment="cell" initialConcentration="500" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="mRNA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="K_LacI_O1" value="0.5" constant="true"/>
      <parameter id="K_LacI_O2" value="2.5" constant="true"/>
      <parameter id="K_LacI_O3" value="50" constant="true"/>
      <parameter id="K_CRP" value="20" constant="true"/>
      <parameter id="K_RNAP" value="5000" constant="true"/>
      <parameter id="omega_O1_P" value="0.01" constant="true"/>
      <parameter id="J_O1_O2" value="30" constant="true"/>
      <parameter id="J_O1_O3" value="400" constant="true"/>
      <parameter id="J_O2_O3" value="20" constant="true"/>
      <parameter id="omega_CAP_P" value="30" constant="true"/>
      <parameter id="kon_LacI_O1" value="20" constant="true"/>
      <parameter id="kon_LacI_O2" value="20" constant="true"/>
      <parameter id="kon_LacI_O3" value="20" constant="true"/>
      <parameter id="kon_CRP" value="0.5" constant="true"/>
      <parameter id="kon_RNAP" value="0.01" constant="true"/>
      <parameter id="gamma_1" value="0.3" constant="true"/>
      <parameter id="decay_mRNA" value="0.003" constant="true"/>
      <parameter sboTerm="SBO:0000615" id="bind_1" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_2" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_3" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_4" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_5" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_6" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_7" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_8" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_9" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_10" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_11" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_12" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_13" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_14" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_15" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_16" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_17" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_18" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_19" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_20" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_21" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_22" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_23" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_24" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_25" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_26" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_27" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_28" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_29" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_30" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_31" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_32" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_33" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_34" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_35" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_36" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_37" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_38" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_39" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_40" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_41" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_42" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_43" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_44" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_45" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_46" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_47" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_48" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_49" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_50" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_51" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_52" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_53" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_54" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_55" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_56" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_57" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_58" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_59" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_60" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_61" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_62" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_63" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_64" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_65" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_66" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_67" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_68" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_69" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_70" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_71" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_72" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_73" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_74" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_75" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_76" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_77" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_78" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_79" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_80" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_81" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_82" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_83" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_84" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_85" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_86" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_87" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_88" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_89" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_90" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_91" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_92" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_93" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_94" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_95" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_96" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_97" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_98" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_99" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_100" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_101" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_102" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_103" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_104" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_105" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_106" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_107" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_108" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_109" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_110" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_111" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_112" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_113" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_114" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_115" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_116" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_117" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_118" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_119" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_120" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_121" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_122" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_123" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_124" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_125" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_126" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_127" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_128" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_129" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_130" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_131" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_132" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_133" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_134" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_135" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_136" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_137" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_138" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_139" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_140" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_141" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_142" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_143" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_144" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_145" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_146" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_147" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_148" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_149" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_150" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_151" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_152" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_153" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_154" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_155" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_156" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_157" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_158" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_159" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_160" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_161" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_162" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bridge_163" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_164" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="bind_1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_1_on </ci>
            <ci> bind_1_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_2_on </ci>
            <ci> bind_2_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_3_on </ci>
            <ci> bind_3_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_4_on </ci>
            <ci> bind_4_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_5">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_5_on </ci>
            <ci> bind_5_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_6">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_6_on </ci>
            <ci> bind_6_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_7">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_7_on </ci>
            <ci> bind_7_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_8">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_8_on </ci>
            <ci> bind_8_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_9">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_9_on </ci>
            <ci> bind_9_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_10">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_10_on </ci>
            <ci> bridge_10_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_11">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_11_on </ci>
            <ci> bridge_11_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_12">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_12_on </ci>
            <ci> bind_12_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_13">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_13_on </ci>
            <ci> bind_13_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_14">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_14_on </ci>
            <ci> bind_14_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_15">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_15_on </ci>
            <ci> bind_15_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_16">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_16_on </ci>
            <ci> bridge_16_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_17">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_17_on </ci>
            <ci> bridge_17_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_18">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_18_on </ci>
            <ci> bind_18_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_19">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_19_on </ci>
            <ci> bind_19_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_20">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_20_on </ci>
            <ci> bind_20_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_21">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_21_on </ci>
            <ci> bind_21_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_22">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_22_on </ci>
            <ci> bridge_22_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_23">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_23_on </ci>
            <ci> bridge_23_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_24">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_24_on </ci>
            <ci> bind_24_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_25">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_25_on </ci>
            <ci> bind_25_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_26">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_26_on </ci>
            <ci> bind_26_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_27">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_27_on </ci>
            <ci> bind_27_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_28">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_28_on </ci>
            <ci> bind_28_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_29">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_29_on </ci>
            <ci> bind_29_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_30">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_30_on </ci>
            <ci> bind_30_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_31">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_31_on </ci>
            <ci> bind_31_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_32">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_32_on </ci>
            <ci> bind_32_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_33">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_33_on </ci>
            <ci> bind_33_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_34">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_34_on </ci>
            <ci> bind_34_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_35">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_35_on </ci>
            <ci> bridge_35_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_36">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_36_on </ci>
            <ci> bridge_36_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_37">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_37_on </ci>
            <ci> bind_37_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_38">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_38_on </ci>
            <ci> bind_38_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_39">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_39_on </ci>
            <ci> bind_39_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_40">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_40_on </ci>
            <ci> bridge_40_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_41">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_41_on </ci>
            <ci> bridge_41_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_42">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_42_on </ci>
            <ci> bind_42_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_43">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_43_on </ci>
            <ci> bind_43_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_44">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_44_on </ci>
            <ci> bind_44_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_45">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_45_on </ci>
            <ci> bridge_45_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_46">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_46_on </ci>
            <ci> bridge_46_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_47">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_47_on </ci>
            <ci> bind_47_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_48">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_48_on </ci>
            <ci> bind_48_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_49">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_49_on </ci>
            <ci> bind_49_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_50">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_50_on </ci>
            <ci> bridge_50_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_51">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_51_on </ci>
            <ci> bridge_51_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_52">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_52_on </ci>
            <ci> bind_52_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_53">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_53_on </ci>
            <ci> bind_53_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_54">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_54_on </ci>
            <ci> bind_54_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_55">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_55_on </ci>
            <ci> bind_55_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_56">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_56_on </ci>
            <ci> bind_56_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_57">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_57_on </ci>
            <ci> bind_57_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_58">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_58_on </ci>
            <ci> bind_58_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_59">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_59_on </ci>
            <ci> bind_59_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_60">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_60_on </ci>
            <ci> bind_60_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_61">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_61_on </ci>
            <ci> bridge_61_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_62">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_62_on </ci>
            <ci> bridge_62_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_63">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_63_on </ci>
            <ci> bind_63_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_64">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_64_on </ci>
            <ci> bind_64_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_65">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_65_on </ci>
            <ci> bind_65_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_66">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_66_on </ci>
            <ci> bridge_66_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_67">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_67_on </ci>
            <ci> bridge_67_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_68">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_68_on </ci>
            <ci> bind_68_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_69">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_69_on </ci>
            <ci> bind_69_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_70">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_70_on </ci>
            <ci> bind_70_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_71">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_71_on </ci>
            <ci> bridge_71_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_72">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_72_on </ci>
            <ci> bridge_72_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_73">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_73_on </ci>
            <ci> bind_73_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_74">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_74_on </ci>
            <ci> bind_74_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_75">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_75_on </ci>
            <ci> bind_75_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_76">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_76_on </ci>
            <ci> bind_76_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_77">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_77_on </ci>
            <ci> bind_77_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_78">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_78_on </ci>
            <ci> bind_78_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_79">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_79_on </ci>
            <ci> bridge_79_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_80">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_80_on </ci>
            <ci> bridge_80_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_81">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_81_on </ci>
            <ci> bind_81_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_82">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_82_on </ci>
            <ci> bind_82_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_83">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_83_on </ci>
            <ci> bind_83_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_84">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_84_on </ci>
            <ci> bridge_84_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_85">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_85_on </ci>
            <ci> bridge_85_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_86">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_86_on </ci>
            <ci> bind_86_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_87">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_87_on </ci>
            <ci> bind_87_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_88">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_88_on </ci>
            <ci> bind_88_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_89">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_89_on </ci>
            <ci> bind_89_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_90">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_90_on </ci>
            <ci> bind_90_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_91">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_91_on </ci>
            <ci> bind_91_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_92">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_92_on </ci>
            <ci> bind_92_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_93">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_93_on </ci>
            <ci> bridge_93_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_94">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_94_on </ci>
            <ci> bridge_94_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_95">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_95_on </ci>
            <ci> bind_95_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_96">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_96_on </ci>
            <ci> bind_96_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_97">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_97_on </ci>
            <ci> bridge_97_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_98">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_98_on </ci>
            <ci> bridge_98_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_99">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_99_on </ci>
            <ci> bind_99_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_100">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_100_on </ci>
            <ci> bind_100_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_101">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_101_on </ci>
            <ci> bind_101_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_102">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_102_on </ci>
            <ci> bind_102_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_103">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_103_on </ci>
            <ci> bind_103_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_104">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_104_on </ci>
            <ci> bind_104_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_105">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_105_on </ci>
            <ci> bridge_105_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_106">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_106_on </ci>
            <ci> bridge_106_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_107">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_107_on </ci>
            <ci> bind_107_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_108">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_108_on </ci>
            <ci> bind_108_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_109">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_109_on </ci>
            <ci> bridge_109_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_110">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_110_on </ci>
            <ci> bridge_110_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_111">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_111_on </ci>
            <ci> bind_111_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_112">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_112_on </ci>
            <ci> bind_112_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_113">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_113_on </ci>
            <ci> bind_113_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_114">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_114_on </ci>
            <ci> bind_114_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_115">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_115_on </ci>
            <ci> bridge_115_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_116">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_116_on </ci>
            <ci> bridge_116_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_117">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_117_on </ci>
            <ci> bind_117_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_118">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_118_on </ci>
            <ci> bind_118_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_119">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_119_on </ci>
            <ci> bind_119_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_120">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_120_on </ci>
            <ci> bind_120_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_121">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_121_on </ci>
            <ci> bind_121_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_122">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_122_on </ci>
            <ci> bind_122_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_123">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_123_on </ci>
            <ci> bind_123_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_124">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_124_on </ci>
            <ci> bind_124_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_125">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_125_on </ci>
            <ci> bind_125_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_126">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_126_on </ci>
            <ci> bind_126_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_127">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_127_on </ci>
            <ci> bridge_127_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_128">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_128_on </ci>
            <ci> bridge_128_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_129">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_129_on </ci>
            <ci> bind_129_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_130">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_130_on </ci>
            <ci> bind_130_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_131">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_131_on </ci>
            <ci> bridge_131_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_132">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_132_on </ci>
            <ci> bridge_132_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_133">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_133_on </ci>
            <ci> bind_133_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_134">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_134_on </ci>
            <ci> bind_134_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_135">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_135_on </ci>
            <ci> bridge_135_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_136">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_136_on </ci>
            <ci> bridge_136_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_137">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_137_on </ci>
            <ci> bind_137_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_138">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_138_on </ci>
            <ci> bind_138_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_139">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_139_on </ci>
            <ci> bind_139_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_140">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_140_on </ci>
            <ci> bind_140_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_141">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_141_on </ci>
            <ci> bind_141_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_142">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_142_on </ci>
            <ci> bind_142_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_143">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_143_on </ci>
            <ci> bridge_143_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_144">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_144_on </ci>
            <ci> bridge_144_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_145">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_145_on </ci>
            <ci> bind_145_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_146">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_146_on </ci>
            <ci> bind_146_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_147">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_147_on </ci>
            <ci> bind_147_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_148">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_148_on </ci>
            <ci> bridge_148_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_149">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_149_on </ci>
            <ci> bridge_149_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_150">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_150_on </ci>
            <ci> bind_150_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_151">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_151_on </ci>
            <ci> bind_151_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_152">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_152_on </ci>
            <ci> bind_152_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_153">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_153_on </ci>
            <ci> bind_153_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_154">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_154_on </ci>
            <ci> bind_154_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_155">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_155_on </ci>
            <ci> bridge_155_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_156">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_156_on </ci>
            <ci> bridge_156_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_157">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_157_on </ci>
            <ci> bind_157_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_158">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_158_on </ci>
            <ci> bind_158_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_159">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_159_on </ci>
            <ci> bind_159_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_160">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_160_on </ci>
            <ci> bind_160_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_161">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_161_on </ci>
            <ci> bind_161_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_162">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_162_on </ci>
            <ci> bridge_162_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bridge_163">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bridge_163_on </ci>
            <ci> bridge_163_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_164">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_164_on </ci>
            <ci> bind_164_off </ci>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="bind_1_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_1_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_2_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_2_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_3_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_3_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_4_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_4_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_5_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_5_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> K_RNAP </ci>
              <ci> lac__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_6_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_6_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_7_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_7_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_8_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_8_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_9_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_9_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_10_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O1_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_10_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_11_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O1_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_11_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_12_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_12_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_13_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_13_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_14_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_14_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_15_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_15_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> K_RNAP </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_16_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_16_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_17_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_17_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_18_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_18_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_19_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_19_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_20_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_20_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_21_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_21_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> K_RNAP </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_22_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_22_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_23_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_23_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_24_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_24_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_25_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_25_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_26_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_26_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_27_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_27_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_28_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_28_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_29_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_29_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_30_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_30_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_31_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_31_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_32_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_32_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_33_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_33_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_34_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_34_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_35_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_35_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_36_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_36_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_37_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_37_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_38_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_38_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_39_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_39_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_40_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O1_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_40_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_41_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O1_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_41_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_42_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_42_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_43_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_43_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_44_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_44_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_45_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O1_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_45_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_46_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O1_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_46_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_47_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_47_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_48_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_48_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_49_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_49_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_50_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O1_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_50_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_51_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O1_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_51_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_52_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_52_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_53_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_53_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_54_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_54_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_O2_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_55_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_55_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_56_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_56_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_57_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_57_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_58_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_58_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_59_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_59_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_60_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_60_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> K_RNAP </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_61_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_61_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_62_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_62_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_63_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_63_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_64_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_64_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_65_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_65_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_66_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_66_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_67_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_67_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_68_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_68_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_69_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_69_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_70_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_70_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_71_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_71_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_O2_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_72_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_72_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_73_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_73_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_74_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_74_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_75_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_75_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> K_RNAP </ci>
              <ci> lac__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_76_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_76_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_77_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_77_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_78_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_78_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_79_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_79_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_80_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_80_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_81_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_81_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_82_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_82_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_83_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_83_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_84_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_84_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_85_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_85_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_86_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_86_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_87_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_87_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_88_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_88_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_89_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_89_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_90_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_90_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_91_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_91_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_92_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_92_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_93_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_93_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_94_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_94_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_95_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_95_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_96_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_96_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_97_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_97_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_98_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_98_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_99_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_O3_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_99_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_100_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_O3_LacI__O2_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_100_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_101_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_101_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_102_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__O2_O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_102_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_103_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_103_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_104_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_104_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_105_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_105_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_106_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_106_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_107_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_107_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_108_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_108_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_109_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_109_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_110_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O1_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_110_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_111_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_111_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> K_CRP </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_112_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_O2_LacI__O3_LacI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_112_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_113_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_113_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_114_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_114_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_115_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_115_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_116_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O1_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_116_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_117_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_117_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_118_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_118_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_119_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_119_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_120_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_120_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_121_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_121_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_122_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_122_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_123_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_123_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_124_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_124_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_125_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_125_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_126_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_126_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_127_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_127_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_128_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_128_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_129_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_129_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_130_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_130_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_131_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_131_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_132_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_132_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_133_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_133_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_134_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_134_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_135_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_135_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_136_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_136_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_137_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_137_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> K_LacI_O1 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_138_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_138_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_139_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_139_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_140_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_140_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_141_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_141_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_142_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_142_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_143_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_143_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_144_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_144_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_145_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_145_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_146_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_146_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_147_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_147_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_148_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_148_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_149_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_149_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_150_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_150_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_151_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_151_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_152_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_152_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_153_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_153_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_154_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_154_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_155_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_155_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_156_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> J_O2_O3 </ci>
              <ci> lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_156_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_157_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_RNAP </ci>
              <ci> RNAP </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_157_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP" stoichiometry="1" constant="true"/>
          <speciesReference species="RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_RNAP </ci>
                <ci> K_RNAP </ci>
                <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <apply>
                <times/>
                <ci> omega_CAP_P </ci>
                <ci> omega_O1_P </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_158_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_CRP </ci>
              <ci> CRP </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_158_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="CRP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_CRP </ci>
                <ci> K_CRP </ci>
                <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_CAP_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_159_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_159_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O3 </ci>
              <ci> K_LacI_O3 </ci>
              <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_160_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> LacI </ci>
              <ci> lac__O1_O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_160_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O2 </ci>
              <ci> K_LacI_O2 </ci>
              <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_161_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_161_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_162_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O2 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_162_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_163_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> J_O1_O3 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bridge_163_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_O3_LacI__O2_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_164_on" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_LacI_O1 </ci>
              <ci> LacI </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_164_off" reversible="false">
        <listOfReactants>
          <speciesReference species="lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP" stoichiometry="1" constant="true"/>
          <speciesReference species="LacI" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> kon_LacI_O1 </ci>
                <ci> K_LacI_O1 </ci>
                <ci> lac__O1_LacI__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
              </apply>
              <ci> omega_O1_P </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_1" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_2" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_LacI__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_3" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O3_LacI__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_4" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_5" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_LacI__O3_LacI__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_LacI__O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_6" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_LacI__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_7" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_O3_LacI__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_O3_LacI__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_8" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O3_LacI__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_9" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_LacI__O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_10" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="lac__O2_O3_LacI__CAP_CRP__P_RNAP"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> lac__O2_O3_LacI__CAP_CRP__P_RNAP </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="mRNA_decays" reversible="false">
        <listOfReactants>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> decay_mRNA </ci>
              <ci> mRNA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>

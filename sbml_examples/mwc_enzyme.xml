<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="E_model" name="MWC enzyme">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>Four equal sites and two conformations, after Monod, Wyman and Changeux. The constants are illustrative.</p>
      </body>
    </notes>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="E" compartment="cell" initialConcentration="0.01" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__a_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__b_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__c_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__a_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__b_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__c_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__a_S__b_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__a_S__c_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__a_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__b_S__c_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__b_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__c_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__a_S__b_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__a_S__c_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__a_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__b_S__c_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__b_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__c_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__a_S__b_S__c_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__a_S__b_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__a_S__c_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__b_S__c_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__a_S__b_S__c_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__a_S__b_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__a_S__c_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__b_S__c_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__R__a_S__b_S__c_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="E__T__a_S__b_S__c_S__d_S" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="S" compartment="cell" initialConcentration="20" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="P" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="L_T" value="100" constant="true"/>
      <parameter id="K_S_R" value="1" constant="true"/>
      <parameter id="K_S_T" value="20" constant="true"/>
      <parameter id="k_T" value="1000" constant="true"/>
      <parameter id="kon_S" value="1000" constant="true"/>
      <parameter id="gamma_1" value="5" constant="true"/>
      <parameter sboTerm="SBO:0000615" id="switch_1" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_2" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_3" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_4" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_5" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_6" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_7" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_8" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_9" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_10" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_11" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_12" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_13" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_14" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_15" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_16" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_17" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_18" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_19" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_20" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_21" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_22" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_23" constant="false"/>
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
      <parameter sboTerm="SBO:0000615" id="bind_35" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_36" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_37" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_38" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_39" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_40" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_41" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_42" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_43" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_44" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_45" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_46" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_47" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_48" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_49" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_50" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_51" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_52" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_53" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_54" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_55" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_56" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_57" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_58" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_59" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_60" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_61" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_62" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_63" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_64" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_65" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_66" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_67" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_68" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_69" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_70" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_71" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_72" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_73" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_74" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_75" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_76" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_77" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_78" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="bind_79" constant="false"/>
      <parameter sboTerm="SBO:0000615" id="switch_80" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="switch_1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_1_on </ci>
            <ci> switch_1_off </ci>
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
      <assignmentRule variable="switch_10">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_10_on </ci>
            <ci> switch_10_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_11">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_11_on </ci>
            <ci> bind_11_off </ci>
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
      <assignmentRule variable="switch_14">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_14_on </ci>
            <ci> switch_14_off </ci>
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
      <assignmentRule variable="bind_16">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_16_on </ci>
            <ci> bind_16_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_17">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_17_on </ci>
            <ci> bind_17_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="switch_18">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_18_on </ci>
            <ci> switch_18_off </ci>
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
      <assignmentRule variable="switch_22">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_22_on </ci>
            <ci> switch_22_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_23">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_23_on </ci>
            <ci> bind_23_off </ci>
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
      <assignmentRule variable="bind_35">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_35_on </ci>
            <ci> bind_35_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_36">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_36_on </ci>
            <ci> bind_36_off </ci>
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
      <assignmentRule variable="switch_38">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_38_on </ci>
            <ci> switch_38_off </ci>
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
      <assignmentRule variable="bind_40">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_40_on </ci>
            <ci> bind_40_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="switch_41">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_41_on </ci>
            <ci> switch_41_off </ci>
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
      <assignmentRule variable="switch_44">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_44_on </ci>
            <ci> switch_44_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_45">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_45_on </ci>
            <ci> bind_45_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_46">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_46_on </ci>
            <ci> bind_46_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="switch_47">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_47_on </ci>
            <ci> switch_47_off </ci>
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
      <assignmentRule variable="switch_50">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_50_on </ci>
            <ci> switch_50_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_51">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_51_on </ci>
            <ci> bind_51_off </ci>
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
      <assignmentRule variable="switch_53">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_53_on </ci>
            <ci> switch_53_off </ci>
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
      <assignmentRule variable="bind_61">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_61_on </ci>
            <ci> bind_61_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_62">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_62_on </ci>
            <ci> bind_62_off </ci>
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
      <assignmentRule variable="bind_66">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_66_on </ci>
            <ci> bind_66_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_67">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_67_on </ci>
            <ci> bind_67_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="switch_68">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_68_on </ci>
            <ci> switch_68_off </ci>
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
      <assignmentRule variable="switch_70">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_70_on </ci>
            <ci> switch_70_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="bind_71">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_71_on </ci>
            <ci> bind_71_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="switch_72">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_72_on </ci>
            <ci> switch_72_off </ci>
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
      <assignmentRule variable="switch_74">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_74_on </ci>
            <ci> switch_74_off </ci>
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
      <assignmentRule variable="bind_79">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> bind_79_on </ci>
            <ci> bind_79_off </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="switch_80">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> switch_80_on </ci>
            <ci> switch_80_off </ci>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="switch_1_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> L_T </ci>
              <ci> E </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_1_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_2_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_2_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_3_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_3_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_4_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_4_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_5_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_5_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_6_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_6_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_7_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_7_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_8_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_8_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_9_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_9_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_10_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <ci> K_S_R </ci>
                <ci> E__R__a_S </ci>
              </apply>
              <ci> K_S_T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_10_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_11_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_11_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_12_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_12_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_13_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_13_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_14_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <ci> K_S_R </ci>
                <ci> E__R__b_S </ci>
              </apply>
              <ci> K_S_T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_14_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_15_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_15_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_16_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_16_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_17_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_17_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_18_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <ci> K_S_R </ci>
                <ci> E__R__c_S </ci>
              </apply>
              <ci> K_S_T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_18_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_19_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_19_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_20_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_20_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_21_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_21_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_22_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <ci> K_S_R </ci>
                <ci> E__R__d_S </ci>
              </apply>
              <ci> K_S_T </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_22_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_23_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_23_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_24_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_24_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_25_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_25_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_26_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_26_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_27_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_27_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_28_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_28_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_29_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_29_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_30_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_30_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_31_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_31_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_32_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_32_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_33_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_33_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_34_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_34_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_35_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_35_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_36_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_36_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_37_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_37_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_38_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 2 </cn>
                </apply>
                <ci> E__R__a_S__b_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 2 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_38_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_39_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_39_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_40_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_40_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_41_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 2 </cn>
                </apply>
                <ci> E__R__a_S__c_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 2 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_41_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_42_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_42_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_43_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_43_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_44_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 2 </cn>
                </apply>
                <ci> E__R__a_S__d_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 2 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_44_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_45_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_45_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_46_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_46_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_47_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 2 </cn>
                </apply>
                <ci> E__R__b_S__c_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 2 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_47_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_48_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_48_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_49_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_49_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_50_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 2 </cn>
                </apply>
                <ci> E__R__b_S__d_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 2 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_50_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_51_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_51_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_52_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_52_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_53_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 2 </cn>
                </apply>
                <ci> E__R__c_S__d_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 2 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_53_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_54_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_54_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_55_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_55_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_56_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_56_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_57_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_57_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_58_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_58_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_59_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_59_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_60_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_60_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_61_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_61_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_62_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_62_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_63_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_63_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_64_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_64_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_65_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_65_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_66_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_66_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_67_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_67_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_68_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 3 </cn>
                </apply>
                <ci> E__R__a_S__b_S__c_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 3 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_68_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_69_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_69_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_70_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 3 </cn>
                </apply>
                <ci> E__R__a_S__b_S__d_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 3 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_70_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_71_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_71_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_72_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 3 </cn>
                </apply>
                <ci> E__R__a_S__c_S__d_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 3 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_72_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_73_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_73_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_74_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 3 </cn>
                </apply>
                <ci> E__R__b_S__c_S__d_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 3 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_74_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_75_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__R__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_75_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_R </ci>
              <ci> E__R__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_76_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_76_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_77_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_77_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_78_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_78_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_79_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> S </ci>
              <ci> E__T__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_79_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kon_S </ci>
              <ci> K_S_T </ci>
              <ci> E__T__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_80_on" reversible="false">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <apply>
                <times/>
                <ci> cell </ci>
                <ci> k_T </ci>
                <ci> L_T </ci>
                <apply>
                  <power/>
                  <ci> K_S_R </ci>
                  <cn type="integer"> 4 </cn>
                </apply>
                <ci> E__R__a_S__b_S__c_S__d_S </ci>
              </apply>
              <apply>
                <power/>
                <ci> K_S_T </ci>
                <cn type="integer"> 4 </cn>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_80_off" reversible="false">
        <listOfReactants>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <ci> E__T__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_3" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__a_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_4" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__b_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_5" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__c_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_6" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_7" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__a_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__a_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_8" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__b_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_9" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__c_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_10" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_11" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__a_S__b_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_12" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__a_S__c_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_13" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__a_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_14" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__b_S__c_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_15" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__b_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_16" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__c_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_17" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__a_S__b_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__a_S__b_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_18" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__a_S__c_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__a_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_19" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__a_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__a_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_20" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__b_S__c_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_21" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__b_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_22" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__c_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_23" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__a_S__b_S__c_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 3 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_24" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__a_S__b_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 3 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_25" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__a_S__c_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 3 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_26" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__b_S__c_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 3 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_27" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__a_S__b_S__c_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 3 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__a_S__b_S__c_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_28" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__a_S__b_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 3 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__a_S__b_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_29" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__a_S__c_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 3 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__a_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_30" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__b_S__c_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 3 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_31" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__R__a_S__b_S__c_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 4 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__R__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="activity_1_32" reversible="false">
        <listOfReactants>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="E__T__a_S__b_S__c_S__d_S"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn type="integer"> 4 </cn>
              <ci> cell </ci>
              <ci> gamma_1 </ci>
              <ci> E__T__a_S__b_S__c_S__d_S </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>

<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="sequestering_cycle" name="Phosphorylation cycle with as much kinase as substrate">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The complexes hold most of the substrate, so the standard law fails and the conserving law holds. The constants are illustrative.</p>
      </body>
    </notes>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="Kinase" compartment="cell" initialConcentration="4" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="Kinase_X" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="Phosphatase" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="Phosphatase_Xp" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="X" compartment="cell" initialConcentration="5" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="Xp" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="a1" value="200" constant="true"/>
      <parameter id="d1" value="100" constant="true"/>
      <parameter id="k1" value="0.5" constant="true"/>
      <parameter id="a2" value="200" constant="true"/>
      <parameter id="d2" value="100" constant="true"/>
      <parameter id="k2" value="0.8" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="bind_X" reversible="true">
        <listOfReactants>
          <speciesReference species="Kinase" stoichiometry="1" constant="true"/>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Kinase_X" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> a1 </ci>
                  <ci> Kinase </ci>
                  <ci> X </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> d1 </ci>
                  <ci> Kinase_X </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="phosphorylate" reversible="false">
        <listOfReactants>
          <speciesReference species="Kinase_X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Kinase" stoichiometry="1" constant="true"/>
          <speciesReference species="Xp" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k1 </ci>
              <ci> Kinase_X </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_Xp" reversible="true">
        <listOfReactants>
          <speciesReference species="Phosphatase" stoichiometry="1" constant="true"/>
          <speciesReference species="Xp" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Phosphatase_Xp" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> a2 </ci>
                  <ci> Phosphatase </ci>
                  <ci> Xp </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> d2 </ci>
                  <ci> Phosphatase_Xp </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="dephosphorylate" reversible="false">
        <listOfReactants>
          <speciesReference species="Phosphatase_Xp" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="Phosphatase" stoichiometry="1" constant="true"/>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k2 </ci>
              <ci> Phosphatase_Xp </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>

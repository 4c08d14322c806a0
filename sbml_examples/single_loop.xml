<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="single_loop" name="Promoter with one loop out of balance">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The diagram of Example 6 of Kimura, Okano and Tanaka. Its Wegscheider product is not 1, so probability flows round the loop. The constants are illustrative.</p>
      </body>
    </notes>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="G" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="GA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="GAB" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="GB" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="A" compartment="cell" initialConcentration="2" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="B" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="mRNA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k10" value="50" constant="true"/>
      <parameter id="k01" value="20" constant="true"/>
      <parameter id="k21" value="80" constant="true"/>
      <parameter id="k12" value="10" constant="true"/>
      <parameter id="k23" value="30" constant="true"/>
      <parameter id="k32" value="60" constant="true"/>
      <parameter id="k30" value="20" constant="true"/>
      <parameter id="k03" value="30" constant="true"/>
      <parameter id="gamma2" value="1" constant="true"/>
      <parameter id="d_mRNA" value="0.02" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="bind_A" reversible="true">
        <listOfReactants>
          <speciesReference species="G" stoichiometry="1" constant="true"/>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GA" stoichiometry="1" constant="true"/>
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
                  <ci> k10 </ci>
                  <ci> G </ci>
                  <ci> A </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k01 </ci>
                  <ci> GA </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_B_after_A" reversible="true">
        <listOfReactants>
          <speciesReference species="GA" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GAB" stoichiometry="1" constant="true"/>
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
                  <ci> k21 </ci>
                  <ci> GA </ci>
                  <ci> B </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k12 </ci>
                  <ci> GAB </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_A_after_B" reversible="true">
        <listOfReactants>
          <speciesReference species="GB" stoichiometry="1" constant="true"/>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GAB" stoichiometry="1" constant="true"/>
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
                  <ci> k23 </ci>
                  <ci> GB </ci>
                  <ci> A </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k32 </ci>
                  <ci> GAB </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_B" reversible="true">
        <listOfReactants>
          <speciesReference species="G" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="GB" stoichiometry="1" constant="true"/>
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
                  <ci> k30 </ci>
                  <ci> G </ci>
                  <ci> B </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> k03 </ci>
                  <ci> GB </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="transcribe" reversible="false">
        <listOfProducts>
          <speciesReference species="mRNA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="GAB"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> gamma2 </ci>
              <ci> GAB </ci>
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
              <ci> d_mRNA </ci>
              <ci> mRNA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>

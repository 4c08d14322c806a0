<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="three_effector_enzyme" name="Enzyme with three effectors">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>The diagram of Example 8 of Kimura, Okano and Tanaka: three effectors compete for one allosteric site. The constants are illustrative.</p>
      </body>
    </notes>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="E" compartment="cell" initialConcentration="0.01" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="ES" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="EA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="ESA" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="EB" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="ESB" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="EI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="ESI" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="S" compartment="cell" initialConcentration="10" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="A" compartment="cell" initialConcentration="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="B" compartment="cell" initialConcentration="2" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="I" compartment="cell" initialConcentration="1.5" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="P" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="kon_S" value="100" constant="true"/>
      <parameter id="koff_S" value="400" constant="true"/>
      <parameter id="kp" value="1" constant="true"/>
      <parameter id="kon_A" value="50" constant="true"/>
      <parameter id="koff_A" value="100" constant="true"/>
      <parameter id="omega_A" value="4" constant="true"/>
      <parameter id="kpA" value="8" constant="true"/>
      <parameter id="kon_B" value="40" constant="true"/>
      <parameter id="koff_B" value="200" constant="true"/>
      <parameter id="omega_B" value="2" constant="true"/>
      <parameter id="kpB" value="3" constant="true"/>
      <parameter id="kon_I" value="60" constant="true"/>
      <parameter id="koff_I" value="60" constant="true"/>
      <parameter id="omega_I" value="0.25" constant="true"/>
      <parameter id="kpI" value="0.2" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="bind_S" reversible="true">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ES" stoichiometry="1" constant="true"/>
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
                  <ci> kon_S </ci>
                  <ci> E </ci>
                  <ci> S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> koff_S </ci>
                  <ci> ES </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="turn" reversible="false">
        <listOfReactants>
          <speciesReference species="ES" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kp </ci>
              <ci> ES </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_A" reversible="true">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA" stoichiometry="1" constant="true"/>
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
                  <ci> kon_A </ci>
                  <ci> E </ci>
                  <ci> A </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> koff_A </ci>
                  <ci> EA </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_A_after_S" reversible="true">
        <listOfReactants>
          <speciesReference species="ES" stoichiometry="1" constant="true"/>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ESA" stoichiometry="1" constant="true"/>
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
                  <ci> kon_A </ci>
                  <ci> ES </ci>
                  <ci> A </ci>
                </apply>
                <apply>
                  <times/>
                  <apply>
                    <divide/>
                    <ci> koff_A </ci>
                    <ci> omega_A </ci>
                  </apply>
                  <ci> ESA </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_S_after_A" reversible="true">
        <listOfReactants>
          <speciesReference species="EA" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ESA" stoichiometry="1" constant="true"/>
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
                  <ci> kon_S </ci>
                  <ci> EA </ci>
                  <ci> S </ci>
                </apply>
                <apply>
                  <times/>
                  <apply>
                    <divide/>
                    <ci> koff_S </ci>
                    <ci> omega_A </ci>
                  </apply>
                  <ci> ESA </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="turn_A" reversible="false">
        <listOfReactants>
          <speciesReference species="ESA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EA" stoichiometry="1" constant="true"/>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kpA </ci>
              <ci> ESA </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_B" reversible="true">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EB" stoichiometry="1" constant="true"/>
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
                  <ci> kon_B </ci>
                  <ci> E </ci>
                  <ci> B </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> koff_B </ci>
                  <ci> EB </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_B_after_S" reversible="true">
        <listOfReactants>
          <speciesReference species="ES" stoichiometry="1" constant="true"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ESB" stoichiometry="1" constant="true"/>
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
                  <ci> kon_B </ci>
                  <ci> ES </ci>
                  <ci> B </ci>
                </apply>
                <apply>
                  <times/>
                  <apply>
                    <divide/>
                    <ci> koff_B </ci>
                    <ci> omega_B </ci>
                  </apply>
                  <ci> ESB </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_S_after_B" reversible="true">
        <listOfReactants>
          <speciesReference species="EB" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ESB" stoichiometry="1" constant="true"/>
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
                  <ci> kon_S </ci>
                  <ci> EB </ci>
                  <ci> S </ci>
                </apply>
                <apply>
                  <times/>
                  <apply>
                    <divide/>
                    <ci> koff_S </ci>
                    <ci> omega_B </ci>
                  </apply>
                  <ci> ESB </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="turn_B" reversible="false">
        <listOfReactants>
          <speciesReference species="ESB" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EB" stoichiometry="1" constant="true"/>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kpB </ci>
              <ci> ESB </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_I" reversible="true">
        <listOfReactants>
          <speciesReference species="E" stoichiometry="1" constant="true"/>
          <speciesReference species="I" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_I </ci>
                  <ci> E </ci>
                  <ci> I </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> koff_I </ci>
                  <ci> EI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_I_after_S" reversible="true">
        <listOfReactants>
          <speciesReference species="ES" stoichiometry="1" constant="true"/>
          <speciesReference species="I" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ESI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_I </ci>
                  <ci> ES </ci>
                  <ci> I </ci>
                </apply>
                <apply>
                  <times/>
                  <apply>
                    <divide/>
                    <ci> koff_I </ci>
                    <ci> omega_I </ci>
                  </apply>
                  <ci> ESI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_S_after_I" reversible="true">
        <listOfReactants>
          <speciesReference species="EI" stoichiometry="1" constant="true"/>
          <speciesReference species="S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="ESI" stoichiometry="1" constant="true"/>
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
                  <ci> kon_S </ci>
                  <ci> EI </ci>
                  <ci> S </ci>
                </apply>
                <apply>
                  <times/>
                  <apply>
                    <divide/>
                    <ci> koff_S </ci>
                    <ci> omega_I </ci>
                  </apply>
                  <ci> ESI </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="turn_I" reversible="false">
        <listOfReactants>
          <speciesReference species="ESI" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="EI" stoichiometry="1" constant="true"/>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kpI </ci>
              <ci> ESI </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>

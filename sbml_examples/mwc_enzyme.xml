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
    </listOfParameters>
    <listOfReactions>
      <reaction id="switch_1" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> L_T </ci>
                  <ci> E </ci>
                </apply>
                <ci> E__T </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_2" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_3" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__b_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_4" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_5" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_6" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_7" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__b_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_8" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_9" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_10" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__a_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> L_T </ci>
                    <ci> K_S_R </ci>
                    <ci> E__R__a_S </ci>
                  </apply>
                  <ci> K_S_T </ci>
                </apply>
                <ci> E__T__a_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_11" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_12" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_13" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_14" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> L_T </ci>
                    <ci> K_S_R </ci>
                    <ci> E__R__b_S </ci>
                  </apply>
                  <ci> K_S_T </ci>
                </apply>
                <ci> E__T__b_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_15" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_16" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_17" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_18" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> L_T </ci>
                    <ci> K_S_R </ci>
                    <ci> E__R__c_S </ci>
                  </apply>
                  <ci> K_S_T </ci>
                </apply>
                <ci> E__T__c_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_19" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_20" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_21" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_22" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
                    <ci> L_T </ci>
                    <ci> K_S_R </ci>
                    <ci> E__R__d_S </ci>
                  </apply>
                  <ci> K_S_T </ci>
                </apply>
                <ci> E__T__d_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_23" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_24" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_25" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_26" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_27" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_28" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_29" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_30" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_31" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_32" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_33" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_34" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_35" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_36" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_37" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_38" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__a_S__b_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_39" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_40" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_41" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__a_S__c_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_42" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_43" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_44" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__a_S__d_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_45" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_46" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_47" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__b_S__c_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_48" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__b_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_49" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__b_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_50" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__b_S__d_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_51" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__b_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_52" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__b_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_53" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__c_S__d_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_54" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__c_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_55" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__c_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_56" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_57" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__b_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_58" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_59" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_60" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_61" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_62" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__b_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__c_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_63" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__b_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_64" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__b_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_65" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__b_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_66" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__c_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_67" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__c_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_68" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__a_S__b_S__c_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_69" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__b_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_70" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__a_S__b_S__d_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_71" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__b_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_72" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__a_S__c_S__d_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_73" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__a_S__c_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_74" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__b_S__c_S__d_S </ci>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_75" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__R__b_S__c_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_R </ci>
                  <ci> E__R__a_S__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_76" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__b_S__c_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_77" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__b_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_78" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__a_S__c_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="bind_79" reversible="true">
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
              <apply>
                <minus/>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> S </ci>
                  <ci> E__T__b_S__c_S__d_S </ci>
                </apply>
                <apply>
                  <times/>
                  <ci> kon_S </ci>
                  <ci> K_S_T </ci>
                  <ci> E__T__a_S__b_S__c_S__d_S </ci>
                </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="switch_80" reversible="true">
        <listOfReactants>
          <speciesReference species="E__R__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="E__T__a_S__b_S__c_S__d_S" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> k_T </ci>
              <apply>
                <minus/>
                <apply>
                  <divide/>
                  <apply>
                    <times/>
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
                <ci> E__T__a_S__b_S__c_S__d_S </ci>
              </apply>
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

<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model metaid="__main" id="__main">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p>This model was reduced by flowlaw.</p>
        <p>E: the conserving law, in the totals form, replaces bind, turn by E_S_to_P, assuming steady state. Assignment rules give E, ES. Its total is E_total.</p>
        <p>S_total is S, free and bound. A rule gives S, so set, dose and drain S_total.</p>
        <p>Constants, totals and initial values may be changed, and reactions and events added; the error is then unchecked.</p>
        <p>Error 0.01% (in ES, at t = 100) up to t = 100, from the model&apos;s initial values.</p>
        <p>That is within the tolerance of 5%. Other initial values, parameters and times were not checked, nor was a stochastic run.</p>
      </body>
    </notes>
    <annotation>
      <reduction xmlns="urn:flowlaw:reduction" format="3">
        <regulator id="E" kind="enzyme" method="conserving" closed="true" assumption="steady-state" total="E_total" form="totals">
          <state ref="E" />
          <state ref="ES">
            <holds ref="S" amount="1.0" />
          </state>
          <net ref="E_S_to_P" />
          <replaced ref="bind" />
          <replaced ref="turn" />
          <input ref="S" />
          <total ref="S_total" of="S" />
        </regulator>
        <map>
          <id ref="E" read="E" set="E_total_amount" />
          <id ref="ES" read="ES" />
          <id ref="S" read="S" set="S_total" />
          <id ref="bind" />
          <id ref="turn" />
          <sum ref="E_total" of="E" amount="E_total_amount">
            <part ref="E" count="1.0" />
            <part ref="ES" count="1.0" />
          </sum>
          <sum ref="S_total" of="S">
            <part ref="S" count="1.0" />
            <part ref="ES" count="1.0" />
          </sum>
        </map>
      </reduction>
    </annotation>
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="false"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="E" compartment="cell" initialConcentration="0.01" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="ES" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="S" compartment="cell" initialConcentration="10" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
      <species id="P" compartment="cell" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="S_total" compartment="cell" initialConcentration="10" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="kon" value="20" constant="true"/>
      <parameter id="koff" value="30" constant="true"/>
      <parameter id="kcat" value="10" constant="true"/>
      <parameter id="E_total_amount" value="0.01" constant="true"/>
      <parameter id="Km_ES" constant="false"/>
      <parameter id="E_total" constant="false"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="E_total_amount">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <cn> 0.01 </cn>
            <ci> cell </ci>
          </apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <rateRule variable="cell">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <cn> 0.001 </cn>
            <ci> cell </ci>
          </apply>
        </math>
      </rateRule>
      <assignmentRule variable="Km_ES">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <plus/>
              <ci> koff </ci>
              <ci> kcat </ci>
            </apply>
            <ci> kon </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="E_total">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci> E_total_amount </ci>
            <ci> cell </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="ES">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <cn type="integer"> 2 </cn>
              <ci> E_total_amount </ci>
              <ci> S_total </ci>
            </apply>
            <apply>
              <times/>
              <ci> cell </ci>
              <apply>
                <plus/>
                <apply>
                  <divide/>
                  <ci> E_total_amount </ci>
                  <ci> cell </ci>
                </apply>
                <ci> S_total </ci>
                <ci> Km_ES </ci>
                <apply>
                  <root/>
                  <degree>
                    <cn type="integer"> 2 </cn>
                  </degree>
                  <apply>
                    <minus/>
                    <apply>
                      <power/>
                      <apply>
                        <plus/>
                        <apply>
                          <divide/>
                          <ci> E_total_amount </ci>
                          <ci> cell </ci>
                        </apply>
                        <ci> S_total </ci>
                        <ci> Km_ES </ci>
                      </apply>
                      <cn type="integer"> 2 </cn>
                    </apply>
                    <apply>
                      <divide/>
                      <apply>
                        <times/>
                        <cn type="integer"> 4 </cn>
                        <ci> E_total_amount </ci>
                        <ci> S_total </ci>
                      </apply>
                      <ci> cell </ci>
                    </apply>
                  </apply>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <ci> S_total </ci>
            <ci> ES </ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="E">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <minus/>
            <apply>
              <divide/>
              <ci> E_total_amount </ci>
              <ci> cell </ci>
            </apply>
            <ci> ES </ci>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="E_S_to_P" name="S -&gt; P (by E)" reversible="false">
        <listOfReactants>
          <speciesReference species="S_total" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="ES"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci> cell </ci>
              <ci> kcat </ci>
              <ci> ES </ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>

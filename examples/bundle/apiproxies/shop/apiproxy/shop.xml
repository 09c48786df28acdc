<APIProxy name="shop" revision="1"/>

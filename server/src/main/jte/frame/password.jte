@param String name = "password"
@param String label = "Your password"
<label class="field">${label} <input type="password" name="${name}" required autocomplete="off"></label>
